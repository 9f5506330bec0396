import { useWindowEvent } from '@mantine/hooks'
import { useRef, useState } from 'react'

/**
 * Whether files are being dragged over the window. A part of a screen that takes files itself, and so prevents the
 * event's default, is left to do that.
 */
export function useFileDrag(onDrop: (data: DataTransfer) => void): boolean {
  const [isOver, setIsOver] = useState(false)
  // A picture dragged within the page also presents itself as a file.
  const isFromPage = useRef(false)
  const filesOf = ({ dataTransfer, defaultPrevented }: DragEvent): DataTransfer | undefined =>
    dataTransfer?.types.includes('Files') && !defaultPrevented && !isFromPage.current
      ? dataTransfer
      : undefined

  useWindowEvent('dragstart', () => (isFromPage.current = true))
  useWindowEvent('dragend', () => (isFromPage.current = false))
  useWindowEvent('dragover', (event) => {
    const data = filesOf(event)
    setIsOver(!!data)
    if (!data) return
    event.preventDefault()
    data.dropEffect = 'copy'
  })
  useWindowEvent('dragleave', ({ relatedTarget }) => relatedTarget === null && setIsOver(false))
  useWindowEvent('drop', (event) => {
    const data = filesOf(event)
    setIsOver(false)
    if (!data) return
    event.preventDefault()
    onDrop(data)
  })
  return isOver
}
