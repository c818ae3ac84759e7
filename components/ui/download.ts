const KEPT_FOR_MS = 60_000;

/** Hands text to the browser as a file to save. */
export function download(fileName: string, type: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  link.download = fileName;
  link.click();
  // Safari reads it only once the person has allowed the download.
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_FOR_MS);
}
