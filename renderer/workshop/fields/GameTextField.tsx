import { ActionIcon, Button, ColorSwatch, Group, Popover, SimpleGrid, Stack, TextInput } from '@mantine/core'
import { IconBold, IconItalic, IconPalette, IconStrikethrough, IconUnderline } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { TEXT_COLORS } from '#shared/game/text.ts'
import { humanise } from '#shared/words.ts'
import type { Text } from '#shared/workshop/model/values.ts'
import { ColourDot } from './ColourDots.tsx'
import { ColourField } from './ColourField.tsx'
import { shownAs, type Field } from './field.ts'
import { labelled, type FieldProps } from './labelled.tsx'

const STYLES = [
  ['bold', IconBold],
  ['italic', IconItalic],
  ['underlined', IconUnderline],
  ['strikethrough', IconStrikethrough],
] as const

const FANCY = 'This text has several colours or other effects. Changing it here makes it plain.'

/** A line that the game shows, with its colour and style. */
export function GameTextField(props: FieldProps<Text>): ReactNode {
  const { label } = props
  const field = shownAs(
    props.field,
    (text) => text,
    ({ rich, ...plain }) => plain,
  )
  const styleButtons = STYLES.map(([style, Icon]) => (
    <ActionIcon
      key={style}
      variant={field.value[style] ? 'filled' : 'default'}
      size={36}
      w={30}
      miw={30}
      title={humanise(style)}
      aria-label={`${humanise(style)}: ${label}`}
      aria-pressed={!!field.value[style]}
      onClick={() => field.at(style).set(field.value[style] ? undefined : true)}
    >
      <Icon size={16} />
    </ActionIcon>
  ))
  return (
    <TextInput
      {...labelled({ ...props, help: field.value.rich === undefined ? props.help : FANCY })}
      value={field.value.text}
      onChange={(event) => field.at('text').type(event.currentTarget.value)}
      styles={{ wrapper: { flex: 1, marginBottom: 0 } }}
      inputContainer={(input) => (
        <Group gap={6} wrap="nowrap" mb={4}>
          {input}
          <TextColour field={field.at('color')} label={label} />
          <ActionIcon.Group>{styleButtons}</ActionIcon.Group>
        </Group>
      )}
    />
  )
}

function TextColour({ field, label }: { field: Field<string | undefined>; label: string }): ReactNode {
  const hexOf = (color?: string): string | undefined => color && (TEXT_COLORS.get(color) ?? color)
  const hex = hexOf(field.value)
  return (
    <Popover position="bottom" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon variant="default" size={36} title="Colour" aria-label={`Colour: ${label}`}>
          {hex ? <ColorSwatch component="span" color={hex} size={20} /> : <IconPalette size={18} />}
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">
          <SimpleGrid cols={8} spacing={7}>
            {[...TEXT_COLORS].map(([name, color]) => (
              <ColourDot
                key={name}
                name={humanise(name)}
                color={color}
                isChosen={name === field.value}
                onClick={() => field.set(name)}
              />
            ))}
          </SimpleGrid>
          <ColourField
            field={shownAs(
              field,
              (color) => hexOf(color) ?? '',
              (color) => color,
            )}
            label="Any other colour"
            swatches={[]}
            isInPopover
          />
          <Button variant="default" size="xs" onClick={() => field.set(undefined)}>
            The game’s usual colour
          </Button>
        </Stack>
      </Popover.Dropdown>
    </Popover>
  )
}
