import { Box, type BoxProps } from '@mantine/core'
import type { ReactNode } from 'react'

interface FoldedProps extends BoxProps {
  readonly summary: string
  readonly children: ReactNode
}

/** What is one click further in. */
export function Folded({ summary, children, ...box }: FoldedProps): ReactNode {
  return (
    <Box component="details" fz="sm" style={{ overflowWrap: 'anywhere' }} {...box}>
      <Box component="summary" c="dimmed" w="fit-content" style={{ cursor: 'pointer' }}>
        {summary}
      </Box>
      <Box pt={6}>{children}</Box>
    </Box>
  )
}
