"use client";
import { CircleUserRound, LayoutList, LogIn, LogOut, Settings } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button, IconButton } from "../_ui/button.tsx";
import { useMe, useOneName } from "./me.ts";
import { useOpenAccount } from "./sign-in-here.tsx";
import { signOut } from "./sign-out.ts";

const Gap = (): ReactNode => <span className="size-9 shrink-0" />;

// Only someone who is signed in has a menu to load.
const Menu = dynamic(async () => (await import("../_ui/menu.tsx")).Menu, { loading: Gap });

/** One small button. `named` spells it out where there is room. */
export function AccountMenu({ named = false }: { named?: boolean }): ReactNode {
  const router = useRouter();
  const { data, isPending } = useMe();
  const user = data?.user;
  useOneName(user);
  const openAccount = useOpenAccount();

  if (isPending) return <Gap />;
  if (!user?.email) {
    return (
      <Button
        look={named ? "outline" : "quiet"}
        icon={LogIn}
        onClick={openAccount}
        className={named ? undefined : "max-sm:px-2.5"}
      >
        <span className={named ? undefined : "max-sm:sr-only"}>Sign in</span>
      </Button>
    );
  }
  const items = [
    { label: "Your workspaces", icon: LayoutList, run: () => router.push("/") },
    { label: "Account settings", icon: Settings, run: openAccount },
    { label: "Sign out", icon: LogOut, run: () => void signOut() },
  ];
  return (
    <Menu items={items}>
      {named ? (
        <Button look="quiet" icon={CircleUserRound} aria-label={`Account of ${user.name}`}>
          <span className="max-w-36 truncate">{user.name}</span>
        </Button>
      ) : (
        <IconButton icon={CircleUserRound} label={`Account of ${user.name}`} />
      )}
    </Menu>
  );
}
