import type { ReactNode } from "react";
import { PageMessage } from "./_ui/page-message.tsx";

export default function NotFound(): ReactNode {
  return <PageMessage title="There is no page here">Check that the whole address was copied.</PageMessage>;
}
