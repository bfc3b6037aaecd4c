import { LogIn } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "../_ui/button.tsx";
import { useMe } from "./me.ts";
import { accountPathFromHere } from "./next.ts";

/** Opens the account page, which leads back to this one. */
export function useOpenAccount(): () => void {
  const router = useRouter();
  return () => router.push(accountPathFromHere());
}

/** The way on from a page that turned someone away, unless they are signed in already. */
export function SignInHere(): ReactNode {
  const { data } = useMe();
  const openAccount = useOpenAccount();
  if (!data || data.user?.email) return null;
  return (
    <Button look="primary" icon={LogIn} onClick={openAccount}>
      Sign in
    </Button>
  );
}
