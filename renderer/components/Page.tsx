import { Box, Group, Text, Title } from '@mantine/core'
import type { ReactNode } from 'react'
import classes from './Page.module.css'

interface PageProps {
  readonly title: ReactNode
  readonly subtitle?: ReactNode
  readonly picture?: ReactNode
  readonly actions?: ReactNode
  readonly tabs?: ReactNode
  /** Scrolls below the header. A child with `height: 100%` fills the window and can scroll by itself. */
  readonly children: ReactNode
}

export function Page({ title, subtitle, picture, actions, tabs, children }: PageProps): ReactNode {
  return (
    <div className={classes.page}>
      <header className={classes.header}>
        <Group wrap="nowrap" gap="sm" pb="md" mih={52}>
          {picture}
          <Box flex={1} miw={0}>
            <Title order={1} lineClamp={1}>
              {title}
            </Title>
            {subtitle && (
              <Text component="div" size="sm" c="dimmed" lineClamp={2}>
                {subtitle}
              </Text>
            )}
          </Box>
          <Group gap="xs" wrap="nowrap">
            {actions}
          </Group>
        </Group>
        {tabs}
      </header>
      <div className={classes.body}>{children}</div>
    </div>
  )
}
