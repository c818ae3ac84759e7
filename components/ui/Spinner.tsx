import { Icon } from './Icon';

export function Spinner() {
  return <Icon name="LoaderCircle" className="size-4 shrink-0 motion-safe:animate-spin" />;
}
