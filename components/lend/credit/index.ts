export { CloseFactorForm } from '../manage/CloseFactorForm';
export { RoleHandover } from '../manage/RoleHandover';
