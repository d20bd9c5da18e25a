import { useEffect } from 'react';

const parts = { alarm: '', page: '' };

function useTitlePart(part: keyof typeof parts, text: string): void {
  useEffect(() => {
    const write = (value: string): void => {
      parts[part] = value;
      document.title = [parts.alarm, parts.page, 'Veille406'].filter(Boolean).join(' · ');
    };
    write(text);
    return () => write('');
  }, [part, text]);
}

export function usePageTitle(title: string): void {
  useTitlePart('page', title);
}

/** Goes first, so that it shows on a tab that is not in front. */
export function useAlarmTitle(title: string): void {
  useTitlePart('alarm', title);
}
