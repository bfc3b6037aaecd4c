export { shapeOf } from "./shape.ts";
export { signatureOf } from "./signature.ts";
