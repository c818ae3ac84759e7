export const THEME_KEY = 'orrery/theme';

/** Runs before the first paint, so that a chosen theme never flashes the other one. */
export const THEME_SCRIPT = `try{document.documentElement.dataset.theme=JSON.parse(localStorage.getItem('${THEME_KEY}')).value}catch{}`;
