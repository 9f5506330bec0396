import { ColorInput } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { labelled, type FieldProps } from './labelled.tsx'

const SWATCHES = [
  '#e0314b',
  '#f08a24',
  '#f5d33b',
  '#58c04a',
  '#1fb59b',
  '#3aa7f0',
  '#3556d8',
  '#9b4fe0',
  '#f07ab8',
  '#8a5a34',
  '#d9dde2',
  '#4a4f5a',
]

/** `#rrggbb`. A half-typed colour stays in the box until it is whole. */
export function ColourField({
  swatches = SWATCHES,
  isInPopover = false,
  ...props
}: FieldProps<string> & { swatches?: string[]; isInPopover?: boolean }): ReactNode {
  const [draft, setDraft] = useState<string>()
  function change(text: string): void {
    const isWhole = /^#[0-9a-f]{6}$/i.test(text)
    setDraft(isWhole ? undefined : text)
    if (isWhole) props.field.type(text.toLowerCase())
  }
  return (
    <ColorInput
      {...labelled(props)}
      swatches={swatches}
      popoverProps={{ withinPortal: !isInPopover }}
      swatchesPerRow={6}
      withEyeDropper={false}
      closeOnColorSwatchClick
      fixOnBlur={false}
      value={draft ?? props.field.value}
      onChange={change}
      onBlur={() => setDraft(undefined)}
    />
  )
}
