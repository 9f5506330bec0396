import { Group, Stack, Text, ThemeIcon, Title } from '@mantine/core'
import type { TablerIcon } from '@tabler/icons-react'
import type { ReactNode } from 'react'

interface EmptyStateProps {
  readonly icon: TablerIcon
  readonly title: string
  readonly children?: ReactNode
  /** The buttons that lead on from here. */
  readonly actions?: ReactNode
}

export function EmptyState({ icon: Icon, title, children, actions }: EmptyStateProps): ReactNode {
  return (
    <Stack align="center" ta="center" gap="xs" py="xl" maw={480} mx="auto">
      <ThemeIcon size={56} radius="lg" variant="light">
        <Icon size={30} aria-hidden />
      </ThemeIcon>
      <Title order={2}>{title}</Title>
      <Text size="sm" c="dimmed">
        {children}
      </Text>
      <Group justify="center" gap="xs" mt="xs">
        {actions}
      </Group>
    </Stack>
  )
}
