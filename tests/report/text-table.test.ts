import { expect, test } from 'vitest';
import { numbers, table, words } from '$lib/report/document.js';
import { textTable } from '$lib/report/text-table.js';

test('a table as text keeps its figures in columns, and all that is said of a line', () => {
  const rooms = Array.from({ length: 12 }, (_, index) => `Room ${index + 1}`).join(', ');
  const text = textTable(
    table(
      'Work',
      [words('Measure', 1), words('Left out', 1), numbers('Cost'), numbers('First-year savings')],
      [
        { heading: 'Energy' },
        { cells: [{ text: 'Attic', detail: 'Over\nthe hall', mark: 'Required.' }, 'words', '$1,200', '$95'] },
        { cells: [{ text: 'Lamps', detail: rooms }, 'words', '$40', { text: '$1', mark: 'Low' }] },
        { cells: ['All', '', '$1,240', '$96'], total: true }
      ]
    )
  );
  expect(text.split('\n')).toEqual([
    '                                 First-year',
    'Work                       Cost     savings',
    'Energy',
    '  Attic (Over the hall)  $1,200         $95',
    '     Required.',
    '  Lamps                     $40    $1 (Low)',
    '     Room 1, Room 2, Room 3, Room 4, Room 5, Room 6, Room 7, Room 8, Room 9, Room 10, Room 11,',
    '     Room 12',
    'All                      $1,240         $96'
  ]);
});
