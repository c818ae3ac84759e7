export { TOKEN_ERRORS } from './errors';
export { sendToken, transferToken } from './messages';
export { tokenPath } from './path';
