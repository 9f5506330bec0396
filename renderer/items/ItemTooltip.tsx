import type { CSSProperties, ReactNode } from 'react'
import { GameText } from '#renderer/components/GameText.tsx'
import type { Tooltip } from '#shared/pack/items/tooltip.ts'
import classes from './ItemTooltip.module.css'

/** What the game shows when the pointer rests on an item. `tooltipOf` makes these lines from components. */
export function ItemTooltip({
  name,
  lore = [],
  extra = [],
}: Pick<Tooltip, 'name'> & Partial<Tooltip>): ReactNode {
  return (
    <div className={classes.tooltip} role="group" aria-label="Tooltip in the game">
      {[name, ...lore, ...extra].map((spans, index) => (
        <div key={index} className={classes.line}>
          {spans.map((span, part) => (
            <span
              key={part}
              className={classes.span}
              style={{ '--game-color': span.color ?? '#fff' } as CSSProperties}
            >
              <GameText spans={[{ ...span, color: undefined }]} />
            </span>
          ))}
        </div>
      ))}
    </div>
  )
}
