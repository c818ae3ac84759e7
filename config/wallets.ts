/** Each id is also the extension's name on `window`. Leap is no longer offered for download. */
export const EXTENSIONS = {
  keplr: { label: 'Keplr', download: 'https://www.keplr.app/get' },
  leap: { label: 'Leap', download: undefined },
  cosmostation: {
    label: 'Cosmostation',

    download: 'https://www.cosmostation.io',
  },
} as const;

export type ExtensionId = keyof typeof EXTENSIONS;

export const EXTENSION_IDS = ['keplr', 'leap', 'cosmostation'] as const satisfies ExtensionId[];
