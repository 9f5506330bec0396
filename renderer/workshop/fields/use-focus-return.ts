import { useEffect, useState } from 'react'

/** Gives the keyboard back to whatever opened a dialog. Mantine does that only for one that stays mounted. */
export function useFocusReturn(): void {
  const [opener] = useState(document.activeElement)
  useEffect(() => () => void (opener instanceof HTMLElement && opener.focus()), [opener])
}
