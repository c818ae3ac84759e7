export { useDocument, type ChosenDocument } from './use-document';
