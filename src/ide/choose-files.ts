export function chooseFiles(onFiles: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), {type: 'file', multiple: true})
  input.onchange = () => onFiles([...(input.files ?? [])])
  input.click()
}
