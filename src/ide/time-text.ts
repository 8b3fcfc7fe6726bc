/** A moment as briefly as is clear: the time for today, and with the date for other days. */
export function timeText(at: number): string {
  const moment = new Date(at)
  const isToday = moment.toDateString() === new Date().toDateString()
  return moment.toLocaleString(undefined, {
    dateStyle: isToday ? undefined : 'medium',
    timeStyle: isToday ? 'medium' : 'short',
  })
}
