/** `npm test` and `npm run bench` find a Chromium, and name it in this setting. */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.ORRERY_CHROMIUM,
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ],
};
