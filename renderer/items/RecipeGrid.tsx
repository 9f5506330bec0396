import { Tooltip } from '@mantine/core'
import { IconArrowBigRightFilled } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { ItemIcon } from './ItemIcon.tsx'
import classes from './RecipeGrid.module.css'

export interface RecipeSlot {
  readonly name: string
  readonly iconUrl?: string
  readonly vanillaId?: string
  /** Shown in place of the picture that the fields above lead to. */
  readonly icon?: ReactNode
  readonly count?: number
}

/** An index into `slots`, or the result. */
export type SlotPlace = number | 'result'

interface RecipeGridProps {
  /** Three to a row: nine for a crafting table, one for a furnace. */
  readonly slots: readonly (RecipeSlot | null | undefined)[]
  readonly result?: RecipeSlot
  /** Makes the slots buttons, the empty ones too. */
  readonly onSlotClick?: (place: SlotPlace) => void
  /** Narrows which slots are buttons. */
  readonly canClick?: (place: SlotPlace) => boolean
}

export function RecipeGrid({
  slots,
  result,
  onSlotClick,
  canClick = () => true,
}: RecipeGridProps): ReactNode {
  const clickOf = (place: SlotPlace): (() => void) | undefined =>
    onSlotClick && canClick(place) ? () => onSlotClick(place) : undefined
  return (
    <div className={classes.recipe}>
      <div
        className={classes.slots}
        style={{ gridTemplateColumns: `repeat(${Math.min(slots.length, 3)}, auto)` }}
      >
        {slots.map((slot, index) => (
          <Slot key={index} place={`Slot ${index + 1}`} slot={slot ?? undefined} onClick={clickOf(index)} />
        ))}
      </div>
      <IconArrowBigRightFilled className={classes.arrow} aria-hidden />
      <Slot place="Result" slot={result} onClick={clickOf('result')} />
    </div>
  )
}

function Slot({
  place,
  slot,
  onClick,
}: {
  place: string
  slot?: RecipeSlot
  onClick?: () => void
}): ReactNode {
  const count = slot?.count && slot.count > 1 ? slot.count : undefined
  const label = `${place}: ${count ? `${count} ` : ''}${slot?.name ?? 'empty'}`
  const shared = { className: classes.slot, 'aria-label': label, 'data-count': count }
  const icon =
    slot && (slot.icon ?? <ItemIcon name={slot.name} iconUrl={slot.iconUrl} vanillaId={slot.vanillaId} />)
  return (
    <Tooltip label={slot?.name} disabled={!slot} events={{ hover: true, focus: true, touch: true }}>
      {onClick ? (
        <button type="button" onClick={onClick} {...shared}>
          {icon}
        </button>
      ) : (
        <span role="img" {...shared}>
          {icon}
        </span>
      )}
    </Tooltip>
  )
}
