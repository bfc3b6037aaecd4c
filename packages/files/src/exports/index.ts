export { FONT_FILES, type Fonts } from "../svg/font-files.ts";
export type { ExportOptions } from "./request.ts";
export { EXPORT_CONVERSIONS, EXPORT_FORMATS, EXPORT_VIEWS, EXPORTS, exportOf } from "./table.ts";
export type { Export, ExportFormat, ExportKind, ExportView } from "./table.ts";
export { pngSizeOf } from "../svg/png-size.ts";
