import type { CSSProperties, ReactNode } from 'react'
import type { TextSpan } from '#shared/game/text.ts'
import classes from './GameText.module.css'

interface GameTextProps {
  readonly spans: readonly TextSpan[]
  /** The game's own colours, for use on a dark backdrop such as a tooltip. */
  readonly exactColours?: boolean
}

/** Minecraft's coloured text. */
export function GameText({ spans, exactColours = false }: GameTextProps): ReactNode {
  return spans.map((span, index) => (
    <span
      key={index}
      className={span.color && !exactColours ? classes.readable : undefined}
      style={styleOf(span, exactColours)}
    >
      {span.text}
    </span>
  ))
}

function styleOf(
  { color, bold, italic, underlined, strikethrough }: TextSpan,
  exact: boolean,
): CSSProperties {
  return {
    [exact ? 'color' : '--game-color']: color,
    fontWeight: bold ? 700 : undefined,
    fontStyle: italic ? 'italic' : undefined,
    textDecoration: [underlined && 'underline', strikethrough && 'line-through'].filter(Boolean).join(' '),
  }
}
