import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontFamilyMonospace: '"JetBrains Mono Variable", ui-monospace, monospace',
  headings: {
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.5rem', lineHeight: '1.25' },
      h2: { fontSize: '1rem', lineHeight: '1.4' },
      h3: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  black: '#141c28',
  primaryColor: 'blue',
  primaryShade: 8,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  colors: {
    // prettier-ignore
    blue: ['#f0f5fd', '#e6effb', '#c3d9f6', '#a9cbf9', '#92bff8', '#5d9ae6', '#3f81d4', '#2a6dc0', '#1f5fb0', '#1a549c'],
    // prettier-ignore
    red: ['#fef4f4', '#fdebec', '#fbcfd1', '#ffb3b3', '#ff9c9c', '#f06a6e', '#e4484d', '#d62f36', '#c51f26', '#b01c22'],
    // prettier-ignore
    dark: ['#e4eaf2', '#c3cddb', '#9dabbd', '#8492a6', '#38475b', '#283444', '#1d2735', '#161e29', '#111823', '#0e141c'],
  },
  components: {
    Modal: {
      defaultProps: { xOffset: 8 },
      styles: { title: { fontWeight: 650, fontSize: '1.1rem' } },
    },
    Table: { defaultProps: { verticalSpacing: 'xs', borderColor: 'var(--line)' } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] },
    },
  },
});

/** Mantine's own greys and reds fall short of WCAG AA contrast. */
export const cssVariables: CSSVariablesResolver = () => {
  const both = {
    '--mantine-color-error': 'var(--danger-text)',
    '--mantine-color-anchor': 'var(--info-text)',
  };
  return {
    variables: {},
    light: {
      ...both,
      '--mantine-color-dimmed': '#566376',
      '--mantine-color-placeholder': '#6b7788',
    },
    dark: both,
  };
};
