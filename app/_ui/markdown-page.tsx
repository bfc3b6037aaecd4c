import "katex/dist/katex.min.css";
import "./markdown-page.css";
import type { Root } from "mdast";
import type { ReactNode } from "react";
import ReactMarkdown, { type Components, type Options } from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import { visit } from "unist-util-visit";

/** As in LaTeX, `$$…$$` is displayed even where the dollars have no lines of their own. */
const remarkDisplayMath = () => (tree: Root, file: { value: unknown }) =>
  visit(tree, "inlineMath", (node) => {
    if (String(file.value).startsWith("$$", node.position?.start.offset))
      node.data = { ...node.data, hProperties: { className: ["math-display"] } };
  });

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
  remarkPlugins: [remarkGfm, remarkMath, remarkDisplayMath],
  rehypePlugins: [[rehypeKatex, { maxSize: 20, strict: "ignore", errorColor: "var(--color-bad)" }]],
  components: COMPONENTS,
};

export function MarkdownPage({ text }: { text: string }): ReactNode {
  return (
    <div className="markdown">
      <ReactMarkdown {...OPTIONS}>{text}</ReactMarkdown>
    </div>
  );
}
