import { fromBase64, fromUtf8, toUtf8 } from './bytes';

const DEFAULT_IPFS_GATEWAY = 'https://ipfs.io';

const IPFS = /^ipfs:\/\/(?:ipfs\/)?([a-z\d]{10,}(?:[/?].*)?)$/i;
/** Metadata must not make a visitor's browser call their own computer or network. */
const PRIVATE_HOST = /^([\d.]+|\[.*\]|[^.]+\.?|.*\.(localhost|local|internal)\.?)$/;
const IMAGE_TYPE = /^image\/(png|jpe?g|gif|webp|avif|svg\+xml)$/;
const ACTIVE_SVG = /<([\w-]+:)?(script|foreignObject|iframe)|\son[a-z]+\s*=|javascript:/i;

/** An https address for an https or ipfs link. Nothing for any other. */
export function webLink(link: string, gateway = DEFAULT_IPFS_GATEWAY): string | undefined {
  const path = IPFS.exec(link.trim())?.[1];
  try {
    const url = new URL(path ? `${gateway}/ipfs/${path}` : link);
    if (path) return url.href.startsWith(`${gateway}/ipfs/`) ? url.href : undefined;
    const isPublic = url.protocol === 'https:' && !PRIVATE_HOST.test(url.hostname);
    return isPublic && !url.username && !url.password ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** Contracts often leave `%` and `#` unescaped in these, so what cannot be unescaped is kept. */
function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export function readDataUri(uri: string): { type: string; bytes: Uint8Array } | undefined {
  const header = /^\s*data:([^,]{0,200}),/i.exec(uri);
  if (!header) return undefined;
  const [type = '', ...parameters] = (header[1] ?? '').toLowerCase().split(';');
  const content = unescaped(uri.slice(header[0].length));
  try {
    return { type, bytes: parameters.includes('base64') ? fromBase64(content) : toUtf8(content) };
  } catch {
    return undefined;
  }
}

/** An `img` runs no script, but a picture that tries to is still not shown. */
export function svgSource(svg: string): string | undefined {
  if (ACTIVE_SVG.test(svg)) return undefined;
  // JSON can hold half of a surrogate pair, which cannot be escaped.
  return `data:image/svg+xml,${encodeURIComponent(fromUtf8(toUtf8(svg)))}`;
}

/** What an `img` may be given for a link: https, ipfs or image data. */
export function imageSource(link: string, gateway?: string): string | undefined {
  const data = readDataUri(link);
  if (!data) return webLink(link, gateway);
  if (!IMAGE_TYPE.test(data.type)) return undefined;
  return data.type === 'image/svg+xml' ? svgSource(fromUtf8(data.bytes)) : link.trim();
}
