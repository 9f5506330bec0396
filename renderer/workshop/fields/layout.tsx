import {
  ActionIcon,
  Box,
  Button,
  Group,
  Paper,
  Stack,
  Switch,
  Text,
  Title,
  UnstyledButton,
} from '@mantine/core'
import { IconPlus, IconX } from '@tabler/icons-react'
import { useState, type CSSProperties, type ReactNode } from 'react'
import { present, type Field } from './field.ts'
import { FieldProblems, type FieldProps } from './labelled.tsx'
import classes from './layout.module.css'

interface CardProps {
  readonly title: string
  readonly help?: ReactNode
  readonly action?: ReactNode
  readonly children?: ReactNode
}

export function FormCard({ title, help, action, children }: CardProps): ReactNode {
  return (
    <Paper component="section" aria-label={title} withBorder p="md">
      <Stack gap="sm">
        <Group wrap="nowrap" align="flex-start">
          <Box flex={1} miw={0}>
            <Title order={2} size="h3">
              {title}
            </Title>
            <Text size="sm" c="dimmed">
              {help}
            </Text>
          </Box>
          {action}
        </Group>
        {children}
      </Stack>
    </Paper>
  )
}

/** Short fields side by side. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.row}>{children}</div>
}

interface MoreProps {
  readonly label?: string
  /** It starts open when one of these has a problem. */
  readonly fields?: readonly Pick<Field<unknown>, 'problems'>[]
  readonly children: ReactNode
}

/** Fields that few players need, one click further in. */
export function More({ label = 'More options', fields = [], children }: MoreProps): ReactNode {
  const [isOpen, setIsOpen] = useState(fields.some(({ problems }) => problems.length > 0))
  return (
    <details className={classes.more} open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>{label}</summary>
      {isOpen && (
        <Stack gap="sm" mt="xs">
          {children}
        </Stack>
      )}
    </details>
  )
}

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <ActionIcon variant="subtle" color="gray" aria-label={label} title={label} onClick={onClick}>
      <IconX size={16} />
    </ActionIcon>
  )
}

export function AddButton({ children, onClick }: { children: ReactNode; onClick: () => void }): ReactNode {
  return (
    <Button variant="light" size="xs" w="fit-content" leftSection={<IconPlus size={14} />} onClick={onClick}>
      {children}
    </Button>
  )
}

interface ListFieldProps<T> {
  readonly field: Field<T[]>
  /** One row, as in "Add a drop". */
  readonly noun: string
  readonly create: () => NoInfer<T>
  readonly children: (row: Field<T>, index: number) => ReactNode
}

export function ListField<T>({ field, noun, create, children }: ListFieldProps<T>): ReactNode {
  return (
    <Stack gap={6}>
      {field.value.map((_, index) => (
        <div key={index} className={classes.listRow} role="group" aria-label={`${noun} ${index + 1}`}>
          <Stack gap="xs">{children(field.at(index), index)}</Stack>
          <RemoveButton
            label={`Remove ${noun} ${index + 1}`}
            onClick={() => field.update((rows) => rows.toSpliced(index, 1))}
          />
        </div>
      ))}
      <FieldProblems problems={field.problems.filter((problem) => problem.field === field.path)} />
      <AddButton onClick={() => field.update((rows) => [...rows, create()])}>
        Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
      </AddButton>
    </Stack>
  )
}

interface OptionalProps<T> extends FieldProps<T | undefined> {
  readonly create: () => NoInfer<T>
  readonly children?: (field: Field<T>) => ReactNode
}

/** A switch that brings more fields with it. */
export function OptionalField<T>({ field, label, help, create, children }: OptionalProps<T>): ReactNode {
  const set = present(field)
  return (
    <Stack gap="xs" role="group" aria-label={label}>
      <Switch
        label={label}
        description={help}
        checked={!!set}
        onChange={() => field.set(set ? undefined : create())}
      />
      {set && children?.(set)}
    </Stack>
  )
}

export function Tiles({ width = 104, children }: { width?: number; children: ReactNode }): ReactNode {
  return (
    <div className={classes.tiles} style={{ '--tile': `${width}px` } as CSSProperties}>
      {children}
    </div>
  )
}

interface TileProps {
  readonly picture: ReactNode
  readonly label: string
  readonly hint?: ReactNode
  readonly pressed?: boolean
  readonly onClick: () => void
}

/** A picture to click, with its name. */
export function Tile({ picture, label, hint, pressed, onClick }: TileProps): ReactNode {
  return (
    <UnstyledButton className={classes.tile} aria-pressed={pressed} onClick={onClick}>
      {picture}
      <Text component="span" size="sm" fw={500} lh={1.2} lineClamp={2}>
        {label}
      </Text>
      {hint && (
        <Text component="span" size="xs" c="dimmed" lh={1.2}>
          {hint}
        </Text>
      )}
    </UnstyledButton>
  )
}
