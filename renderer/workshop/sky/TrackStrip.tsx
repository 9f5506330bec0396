import { VisuallyHidden } from '@mantine/core'
import {
  use,
  useId,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react'
import type { Keyframe } from '#shared/workshop/sky/model.ts'
import type { Shape } from '#shared/workshop/sky/shapes.ts'
import { describeValue, trackTime } from '#shared/workshop/sky/words.ts'
import type { Field } from '../fields/field.ts'
import classes from './sky.module.css'
import { TimeContext } from './stage.ts'

interface TrackStripProps {
  readonly keyframes: Field<Keyframe[]>
  readonly shape: Shape
  readonly length: number
  /** The length again, if the track repeats. */
  readonly loop?: number
  readonly selected: number
  readonly onSelect: (index: number) => void
  /** Moves the preview to a tick of the track. */
  readonly onShow: (ticks: number) => void
  readonly onAdd: (ticks: number) => void
  readonly onRemove: (index: number) => void
  readonly children: ReactNode
}

/** A day moves in steps of 100 ticks. */
const STEPS = 240
/** A click that slips by less than this many pixels is not a drag. */
const SLIP = 3

const leftOf = (ticks: number, length: number): string =>
  `${Math.max(0, Math.min(100, (100 * ticks) / length))}%`

export function TrackStrip(props: TrackStripProps): ReactNode {
  const { keyframes, shape, length, loop, selected, onSelect, onShow, onAdd, onRemove, children } = props
  const strip = useRef<HTMLDivElement>(null)
  const drag = useRef<{ from: number; hasMoved: boolean }>(undefined)
  const helpId = useId()
  const step = Math.max(1, Math.round(length / STEPS))
  const within = (ticks: number): number => Math.max(0, Math.min(length, ticks))

  function ticksAt({ clientX }: MouseEvent): number {
    const { left = 0, width = 1 } = strip.current?.getBoundingClientRect() ?? {}
    return within(Math.round((((clientX - left) / width) * length) / step) * step)
  }
  function move(index: number, ticks: number): void {
    keyframes.at(index).at('ticks').type(within(ticks))
    onShow(within(ticks))
  }
  function follow(event: PointerEvent, index: number): void {
    if (!drag.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return
    drag.current.hasMoved ||= Math.abs(event.clientX - drag.current.from) >= SLIP
    if (drag.current.hasMoved) move(index, ticksAt(event))
  }
  function press(event: KeyboardEvent, index: number, ticks: number): void {
    const stride = event.shiftKey ? 10 * step : step
    const targets: Record<string, number> = {
      ArrowLeft: ticks - stride,
      ArrowDown: ticks - stride,
      ArrowRight: ticks + stride,
      ArrowUp: ticks + stride,
      Home: 0,
      End: length,
    }
    const target = targets[event.key]
    if (target !== undefined) move(index, target)
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      // The last handle is the one that goes, so the focus must not be left on it.
      strip.current?.querySelectorAll<HTMLElement>('[role=slider]')[Math.max(0, index - 1)]?.focus()
      onRemove(index)
    } else return
    event.preventDefault()
  }
  return (
    <div>
      <div ref={strip} className={classes.track} role="group" aria-label="Keyframes">
        <div
          className={classes.drawing}
          title="Click to preview this moment. Double-click to add a keyframe."
          onClick={(event) => onShow(ticksAt(event))}
          onDoubleClick={(event) => onAdd(ticksAt(event))}
        >
          {children}
        </div>
        <Playhead length={length} loop={loop} />
        {keyframes.value.map(({ ticks, value }, index) => (
          <div
            key={index}
            role="slider"
            tabIndex={0}
            className={classes.keyframe}
            style={{ left: leftOf(ticks, length) }}
            data-selected={index === selected || undefined}
            aria-label={`Keyframe ${index + 1}`}
            aria-describedby={helpId}
            aria-valuemin={0}
            aria-valuemax={length}
            aria-valuenow={ticks}
            aria-valuetext={`${trackTime(ticks, length)}: ${describeValue(shape, value)}`}
            aria-invalid={keyframes.at(index).problems.some(({ severity }) => severity === 'error')}
            onFocus={() => {
              onSelect(index)
              onShow(ticks)
            }}
            onKeyDown={(event) => press(event, index, ticks)}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId)
              drag.current = { from: event.clientX, hasMoved: false }
            }}
            onPointerMove={(event) => follow(event, index)}
          />
        ))}
      </div>
      <div className={classes.ruler} aria-hidden>
        {[0, 1, 2, 3, 4].map((quarter) => (
          <span key={quarter}>
            {trackTime(Math.round((quarter * length) / 4), length).replace(', 06:00', '')}
          </span>
        ))}
      </div>
      <VisuallyHidden id={helpId}>
        The arrow keys move it, further with Shift. Delete removes it.
      </VisuallyHidden>
    </div>
  )
}

function Playhead({ length, loop }: Pick<TrackStripProps, 'length' | 'loop'>): ReactNode {
  const time = use(TimeContext)
  return <div className={classes.playhead} style={{ left: leftOf(loop ? time % loop : time, length) }} />
}
