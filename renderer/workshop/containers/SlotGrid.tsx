import { IconArrowBarToDown, IconArrowBarUp, IconArrowsUpDown } from '@tabler/icons-react'
import type { CSSProperties, ReactNode } from 'react'
import type { ContainerSlot } from '#shared/workshop/model/container.ts'
import { RefIcon } from '../pictures/icons.tsx'
import classes from './slots.module.css'

export const MODES = {
  input: 'Items go in',
  output: 'Items come out',
  both: 'In and out',
  gui: 'Shows a picture',
}
const ICONS = { input: <IconArrowBarToDown />, output: <IconArrowBarUp />, both: <IconArrowsUpDown /> }

interface SlotGridProps {
  readonly size: number
  readonly slots: readonly ContainerSlot[]
  readonly chosen: number
  readonly onChoose: (slot: number) => void
}

export function SlotGrid({ size, slots, chosen, onChoose }: SlotGridProps): ReactNode {
  const columns = size === 9 ? 3 : Math.min(size, 9)
  return (
    <div className={classes.grid} style={{ '--columns': columns } as CSSProperties}>
      {Array.from({ length: size }, (_, number) => {
        const slot = slots.find((each) => each.slot === number)
        const label = `Slot ${number}: ${slot ? MODES[slot.mode] : 'Closed'}`
        return (
          <button
            key={number}
            type="button"
            className={classes.slot}
            data-mode={slot?.mode}
            title={label}
            aria-label={label}
            aria-pressed={number === chosen}
            onClick={() => onChoose(number)}
          >
            {slot && (slot.mode === 'gui' ? <RefIcon itemRef={slot.guiItem} /> : ICONS[slot.mode])}
          </button>
        )
      })}
    </div>
  )
}
