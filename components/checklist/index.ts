export { Guide as default } from './Guide';
