import { useEffect } from "react";

/** The tab's title, while the caller is on the page. */
export function useTitle(title: string): void {
  useEffect(() => {
    const before = document.title;
    document.title = title;
    return () => void (document.title = before);
  }, [title]);
}
