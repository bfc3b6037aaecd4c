/** Opens the browser's file chooser. Any name is offered, since a file's content decides what it is. */
export function pickFiles(onPick: (files: File[]) => void, { multiple = true } = {}): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple, hidden: true });
  input.oncancel = () => input.remove();
  input.onchange = () => {
    input.remove();
    if (input.files?.length) onPick([...input.files]);
  };
  // Safari on a phone forgets an input that is not in the page.
  document.body.append(input);
  input.click();
}
