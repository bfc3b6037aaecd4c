import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/**
 * A link to another of our pages, which loads nothing ahead. Each page is rendered for its own request, so that would
 * spare no request later, and cost the server one for every link in sight.
 */
export function Link(props: Omit<ComponentProps<typeof NextLink>, "prefetch">): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
