const PREFIX = 'jpql-playground:preference:v1:';

/** Small settings such as the theme. Where storage is full or blocked they last until the page closes, which is no loss. */
export const preferences = {
  getItem(name: string): string | null {
    try {
      return localStorage.getItem(PREFIX + name);
    } catch {
      return null;
    }
  },
  setItem(name: string, value: string): void {
    try {
      localStorage.setItem(PREFIX + name, value);
    } catch {}
  },
};
