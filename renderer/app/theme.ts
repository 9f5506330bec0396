import { createTheme, DEFAULT_THEME, type CSSVariablesResolver } from '@mantine/core'

// prettier-ignore
const colors = {
  emerald: ['#eaf8f0', '#d3f0df', '#a8e2c1', '#7ad3a2', '#54c488', '#35b073', '#21965f', '#17794c', '#11633e', '#0b472c'],
  gray: ['#f7f6f2', '#efede7', '#e4e1d9', '#d8d4ca', '#c5c0b4', '#a6a195', '#6b675e', '#524f48', '#383631', '#23221e'],
  dark: ['#e3e6e2', '#c2c8c2', '#a3aba4', '#747d76', '#3f4742', '#333a36', '#282e2a', '#1f2421', '#181c1a', '#111412'],
} as const

const DIALOG_TITLE = { fontWeight: 600, fontSize: '1.125rem' }

export const theme = createTheme({
  colors,
  primaryColor: 'emerald',
  primaryShade: { light: 7, dark: 7 },
  fontFamily: `'Rubik Variable', ${DEFAULT_THEME.fontFamily}`,
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1.125rem' }, h3: { fontSize: '1rem' } },
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 500 } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
    Drawer: { styles: { title: DIALOG_TITLE } },
    // The placeholder is not a menu item, which screen readers expect of every child.
    Menu: { defaultProps: { withInitialFocusPlaceholder: false } },
    Modal: {
      defaultProps: { centered: true },
      styles: {
        title: DIALOG_TITLE,
        // In the dark, a shadow does not set a dialog off from the page.
        content: { border: '1px solid var(--mantine-color-default-border)' },
      },
    },
    Paper: { defaultProps: { radius: 'md' } },
    Tooltip: {
      defaultProps: { multiline: true, maw: 320, events: { hover: true, focus: true, touch: false } },
    },
  },
})

/** Mantine's own shades of these fall short of WCAG AA contrast as text. */
const DARKER_TEXT = {
  yellow: '#6e4b00',
  orange: '#8f3a00',
  red: '#ab1f1f',
  green: '#17632a',
  teal: '#06604a',
}

const TINTED = ['emerald', 'gray', 'red', 'orange', 'yellow', 'green', 'teal', 'blue', 'violet', 'grape']

/** In the dark, Mantine's tinted backgrounds are loud enough to make every notice look like an alarm. */
function softTint(name: string): [string, string][] {
  const mixed = (percent: number): string =>
    `color-mix(in srgb, var(--mantine-color-${name}-6) ${percent}%, ${colors.dark[7]})`
  return [
    [`--mantine-color-${name}-light`, mixed(22)],
    [`--mantine-color-${name}-light-hover`, mixed(32)],
    [`--mantine-color-${name}-light-color`, `var(--mantine-color-${name}-2)`],
  ]
}

export const colourVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--app-background': colors.gray[0],
    '--mantine-color-text': colors.gray[9],
    '--mantine-color-dimmed': '#615d55',
    '--mantine-color-placeholder': colors.gray[6],
    '--mantine-color-error': DARKER_TEXT.red,
    '--mantine-color-red-filled': '#c92a2a',
    ...Object.fromEntries(
      Object.entries(DARKER_TEXT).flatMap(([name, shade]) => [
        [`--mantine-color-${name}-light-color`, shade],
        [`--mantine-color-${name}-text`, shade],
      ]),
    ),
  },
  dark: {
    '--app-background': colors.dark[8],
    '--mantine-color-placeholder': colors.dark[2],
    '--mantine-color-error': '#ff8787',
    ...Object.fromEntries(TINTED.flatMap(softTint)),
    '--mantine-color-red-filled': '#c92a2a',
  },
})
