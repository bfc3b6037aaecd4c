import "katex/dist/katex.min.css";
import "./markdown-page.css";
import type { ReactNode } from "react";
import ReactMarkdown, { type Components, type Options } from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkBreaks from "remark-breaks";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import { remarkCourse } from "./markdown-syntax.ts";

/** The library has emptied an address whose scheme is not safe. */
function Link({ href, children }: { href?: string; children?: ReactNode }): ReactNode {
  if (!href) return children;
  return (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

const COMPONENTS: Components = {
  // The page's own fragment holds the link's token, so a footnote must not replace it.
  a: ({ href, children }) => <Link href={href?.startsWith("#") ? undefined : href}>{children}</Link>,
  // Loading a picture would tell its host who is reading.
  img: ({ src, alt }) => <Link href={typeof src === "string" ? src : undefined}>{alt || "Picture"}</Link>,
  input: ({ checked }) => (checked ? "☑" : "☐"),
  // What can scroll must be within the keyboard's reach.
  table: ({ children }) => (
    <div tabIndex={0} className="overflow-x-auto">
      <table>{children}</table>
    </div>
  ),
  span: ({ className, style, title, children, "aria-hidden": hidden }) => (
    <span
      {...{ className, style, title, children }}
      aria-hidden={hidden}
      tabIndex={className === "katex-display" ? 0 : undefined}
    />
  ),
};

const OPTIONS: Options = {
  rehypePlugins: [[rehypeKatex, { maxSize: 20, strict: "ignore", errorColor: "var(--color-bad)" }]],
  components: COMPONENTS,
};

export function MarkdownPage({ text }: { text: string }): ReactNode {
  // The parser would skip a byte order mark, and count its places from after it.
  const source = text.replace(/^\uFEFF+/, "");
  return (
    <div className="markdown">
      <ReactMarkdown
        {...OPTIONS}
        remarkPlugins={[[remarkGfm, { singleTilde: false }], remarkMath, [remarkCourse, source], remarkBreaks]}
      >
        {source}
      </ReactMarkdown>
    </div>
  );
}
