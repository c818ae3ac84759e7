import { useEffect, useState } from 'react';

/** Gives the focus to an element that is not a control, so that Tab goes on from there. */
export function holdFocus(element: HTMLElement): boolean {
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.dataset.holdsFocus = '';
  }
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}

/**
 * When the focused control is removed, as a form is once its transaction is done, the focus goes to
 * the nearest thing around it that is left. Gives the `ref` of the element to watch.
 */
export function useKeptFocus() {
  const [root, setRoot] = useState<HTMLElement | null>(null);

  useEffect(() => {
    if (!root) return;
    let path: HTMLElement[] = [];
    const remember = (event: FocusEvent) => {
      path = event.composedPath().filter((target) => target instanceof HTMLElement);
    };
    // The whole page is watched, since the focus cannot come back until a dialog over it has closed.
    const observer = new MutationObserver(() => {
      if (document.activeElement !== document.body || path[0]?.isConnected) return;
      path.some((element) => root.contains(element) && holdFocus(element));
    });
    root.addEventListener('focusin', remember);
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      root.removeEventListener('focusin', remember);
      observer.disconnect();
    };
  }, [root]);

  return setRoot;
}
