// An ESLint rule that keeps the folders under a root free of circles: each may import only those listed before it.
// It resolves paths and sees type imports, import() and workers' URLs, which patterns on the import's text cannot.
import { dirname, relative, resolve, sep } from "node:path";

/** @type {import("eslint").Rule.RuleModule} */
export const layersRule = {
  meta: {
    type: "problem",
    schema: [
      {
        type: "object",
        properties: { root: { type: "string" }, layers: { type: "array", items: { type: "string" } } },
        required: ["root", "layers"],
      },
    ],
    messages: {
      upward: "{{from}} may not import {{to}}, which is above it in eslint.config.js. Move what both need down.",
      unlisted: "Give {{from}} its place among the layers in eslint.config.js.",
    },
  },
  create(context) {
    /** @type {{ root: string, layers: string[] }} */
    const { root, layers } = context.options[0];
    /** The folder or file directly under the root, or ".." for a path outside it. @param {string} path */
    const layerOf = (path) => relative(resolve(context.cwd, root), path).split(sep)[0] ?? "";
    const from = layerOf(context.filename);
    if (!layers.includes(from)) {
      return { Program: (node) => context.report({ node, messageId: "unlisted", data: { from } }) };
    }
    /** @param {import("estree").Literal | import("estree").TemplateLiteral} node */
    const check = (node) => {
      const path = node.type === "Literal" ? node.value : node.quasis[0]?.value.cooked;
      if (typeof path !== "string" || !path.startsWith(".")) return;
      const to = layerOf(resolve(dirname(context.filename), path));
      if (layers.indexOf(to) > layers.indexOf(from)) context.report({ node, messageId: "upward", data: { from, to } });
    };
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal.source":
        check,
      "ImportExpression > TemplateLiteral.source": check,
      "TSImportType > Literal, TSImportType > TSLiteralType > Literal": check,
      "NewExpression[callee.name=URL] > Literal:first-child": check,
    };
  },
};
