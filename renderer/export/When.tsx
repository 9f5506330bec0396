import { Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { timeAgo } from '#renderer/components/time-ago.ts'

const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function dateAndTime(unixMs: number): string {
  return FORMAT.format(unixMs)
}

export function When({ at }: { at: number }): ReactNode {
  return (
    <Text size="xs" c="dimmed">
      {dateAndTime(at)} · {timeAgo(at)}
    </Text>
  )
}
