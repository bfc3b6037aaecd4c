import type { WrittenFile } from "@stackroom/files";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { messageOf } from "../../_client/api.ts";
import { Notice } from "../../_ui/notice.tsx";
import { Working } from "../../_ui/result.tsx";
import { FilePreview } from "./file-preview.tsx";

type Props = {
  /** Plain data that changes whenever `write` would give another file. */
  request: unknown;
  write: (signal: AbortSignal) => Promise<WrittenFile>;
  /** The request is about to change, so its file is not offered yet. */
  isWaiting?: boolean;
  children?: ReactNode;
};

/** Writes a file, and offers it. */
export function Written({ request, write, isWaiting = false, children }: Props): ReactNode {
  const { data, error, isFetching } = useQuery({
    queryKey: ["export", request],
    queryFn: ({ signal }) => write(signal),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
  });
  if (error) return <Notice tone="bad">{messageOf(error)}</Notice>;
  if (!data) return <Working />;
  return (
    <div aria-busy={isFetching} className="space-y-4 transition-opacity aria-busy:opacity-40 aria-busy:delay-300">
      <FilePreview file={data} stale={isFetching || isWaiting}>
        {children}
      </FilePreview>
    </div>
  );
}
