import { Button, Group, Modal, SimpleGrid, Stack, Text } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import type { PointerEvent, ReactNode } from 'react'
import { curveOf, EASINGS } from '#shared/workshop/sky/easing.ts'
import type { Bezier, Ease } from '#shared/workshop/sky/model.ts'
import { narrowed, type Field } from '../fields/field.ts'
import { NumberField } from '../fields/inputs.tsx'
import { Tile, Tiles } from '../fields/layout.tsx'

const OWN = 'Your own curve'
const FIRST_BEZIER: Bezier = [0.4, 0, 0.2, 1]

/** Time runs from 0 to 100 to the right and the value from 0 to 100 upwards, with room to overshoot. */
const VIEW = { left: -10, top: -40, width: 120, height: 180 }
const VIEW_BOX = Object.values(VIEW).join(' ')

function CurvePath({ ease }: { ease: Ease }): ReactNode {
  const curve = curveOf(ease)
  const points = Array.from({ length: 50 }, (_, step) => `${2 * step},${100 - 100 * curve(step / 50)}`)
  const end = ease === 'constant' ? '100,100 100,0' : '100,0'
  return (
    <polyline
      points={`${points.join(' ')} ${end}`}
      fill="none"
      stroke="var(--mantine-color-emerald-6)"
      strokeWidth="2"
      strokeLinejoin="round"
      vectorEffect="non-scaling-stroke"
    />
  )
}

function Curve({ ease, width, height }: { ease: Ease; width: number; height: number }): ReactNode {
  return (
    <svg {...{ width, height }} viewBox={VIEW_BOX} preserveAspectRatio="none" aria-hidden>
      <CurvePath ease={ease} />
    </svg>
  )
}

export function EasePicker({ ease }: { ease: Field<Ease> }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure()
  const bezier = narrowed(ease, (value) => typeof value !== 'string')
  const name = typeof ease.value === 'string' ? (EASINGS.get(ease.value)?.label ?? ease.value) : OWN
  return (
    <>
      <Button
        size="xs"
        variant="default"
        aria-label={`Curve: ${name}`}
        leftSection={<Curve ease={ease.value} width={22} height={26} />}
        onClick={open}
      >
        {name}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        size={760}
        title="The way from one keyframe to the next"
        closeButtonProps={{ 'aria-label': 'Close' }}
      >
        <Stack gap="sm">
          {bezier && <BezierForm bezier={bezier} onDone={close} />}
          <Tiles width={200}>
            <Tile
              picture={<Curve ease={bezier?.value ?? FIRST_BEZIER} width={72} height={52} />}
              label={OWN}
              hint="cubic_bezier"
              pressed={!!bezier}
              onClick={() => ease.set(bezier?.value ?? FIRST_BEZIER)}
            />
            {[...EASINGS].map(([id, { label }]) => (
              <Tile
                key={id}
                picture={<Curve ease={id} width={72} height={52} />}
                label={label}
                hint={id}
                pressed={ease.value === id}
                onClick={() => {
                  ease.set(id)
                  close()
                }}
              />
            ))}
          </Tiles>
        </Stack>
      </Modal>
    </>
  )
}

const COORDINATES = [
  'First handle, time',
  'First handle, value',
  'Second handle, time',
  'Second handle, value',
]

function BezierForm({ bezier, onDone }: { bezier: Field<Bezier>; onDone: () => void }): ReactNode {
  const [x1, y1, x2, y2] = bezier.value
  function drag(event: PointerEvent<SVGCircleElement>, isFirst: boolean): void {
    const box = event.currentTarget.ownerSVGElement?.getBoundingClientRect()
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return
    const share = (units: number, low: number, high: number): number =>
      Math.round(Math.max(low, Math.min(high, units))) / 100
    const x = share(VIEW.left + (VIEW.width * (event.clientX - box.left)) / box.width, 0, 100)
    const y = share(100 - VIEW.top - (VIEW.height * (event.clientY - box.top)) / box.height, -35, 135)
    bezier.type(isFirst ? [x, y, x2, y2] : [x1, y1, x, y])
  }
  const handle = (x: number, y: number, isFirst: boolean): ReactNode => (
    <>
      <line
        x1={isFirst ? 0 : 100}
        y1={isFirst ? 100 : 0}
        x2={100 * x}
        y2={100 - 100 * y}
        stroke="currentColor"
        strokeWidth="0.7"
      />
      <circle
        cx={100 * x}
        cy={100 - 100 * y}
        r="6"
        fill="var(--mantine-color-orange-6)"
        style={{ cursor: 'grab', touchAction: 'none' }}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => drag(event, isFirst)}
      />
    </>
  )
  return (
    <Group wrap="nowrap" gap="lg">
      <svg width={160} height={240} viewBox={VIEW_BOX} role="img" aria-label={OWN} style={{ flex: 'none' }}>
        <rect width="100" height="100" fill="none" stroke="var(--mantine-color-default-border)" />
        <CurvePath ease={bezier.value} />
        {handle(x1, y1, true)}
        {handle(x2, y2, false)}
      </svg>
      <Stack gap="xs" flex={1}>
        <Text size="sm" c="dimmed">
          Drag the two handles, or type where they are. Time runs from 0 to 1.
        </Text>
        <SimpleGrid cols={2} spacing="xs">
          {COORDINATES.map((label, index) => (
            <NumberField key={label} field={bezier.at(index)} label={label} step={0.05} />
          ))}
        </SimpleGrid>
        <Button w="fit-content" onClick={onDone}>
          Done
        </Button>
      </Stack>
    </Group>
  )
}
