import { createTheme, CssBaseline, Paper, ThemeProvider } from '@mui/material';
import { HumanTaskProvider } from 'human-task-form';
import { mui } from 'human-task-form/mui';

/** A Material UI app around the page. */
export function inMaterial(page, { theme = {}, elevation }) {
  return (
    <ThemeProvider theme={createTheme(theme)}>
      <CssBaseline />
      <HumanTaskProvider {...mui}>
        {elevation ? (
          <Paper elevation={elevation} sx={{ p: 3 }}>
            {page}
          </Paper>
        ) : (
          page
        )}
      </HumanTaskProvider>
    </ThemeProvider>
  );
}
