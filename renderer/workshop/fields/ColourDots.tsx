import { ColorSwatch, Group } from '@mantine/core'
import type { ReactNode } from 'react'
import { ColourField } from './ColourField.tsx'
import type { Field } from './field.ts'

const COLOURS = {
  Red: '#e0314b',
  Orange: '#f08a24',
  Yellow: '#f5d33b',
  Green: '#58c04a',
  Teal: '#1fb59b',
  Blue: '#3a7df0',
  Purple: '#9b4fe0',
  Pink: '#f07ab8',
  Silver: '#c9ced6',
}

export const FIRST_COLOUR = COLOURS.Red

interface DotProps {
  readonly name: string
  readonly color: string
  readonly isChosen: boolean
  readonly onClick: () => void
}

export function ColourDot({ name, color, isChosen, onClick }: DotProps): ReactNode {
  return (
    <ColorSwatch
      component="button"
      type="button"
      size={26}
      color={color}
      title={name}
      aria-label={name}
      aria-pressed={isChosen}
      style={{
        cursor: 'pointer',
        boxShadow: isChosen
          ? '0 0 0 2px var(--mantine-color-body), 0 0 0 4px var(--mantine-color-text)'
          : undefined,
      }}
      onClick={onClick}
    />
  )
}

/** The colour that a template is tinted in: one click for the usual ones, and a box for any other. */
export function ColourDots({ field }: { field: Field<string> }): ReactNode {
  return (
    <Group gap="sm" align="flex-end" wrap="nowrap">
      <div style={{ width: 120, flex: 'none' }}>
        <ColourField field={field} label="Colour" swatches={[]} />
      </div>
      <Group gap={7} pb={5}>
        {Object.entries(COLOURS).map(([name, color]) => (
          <ColourDot
            key={name}
            name={name}
            color={color}
            isChosen={field.value === color}
            onClick={() => field.set(color)}
          />
        ))}
      </Group>
    </Group>
  )
}
