import type { GlobalThemeOverrides } from 'naive-ui';

const FONT = "system-ui, 'Segoe UI', 'Yu Gothic UI', 'Hiragino Sans', 'Noto Sans CJK JP', sans-serif";

function theme(primary: string, hover: string, pressed: string): GlobalThemeOverrides {
  return {
    common: {
      primaryColor: primary,
      primaryColorHover: hover,
      primaryColorPressed: pressed,
      primaryColorSuppl: hover,
      fontFamily: FONT,
      fontSize: '13px',
      fontSizeSmall: '13px',
      fontSizeMedium: '13px',
    },
    Form: { labelFontSizeTopSmall: '12px', feedbackHeightSmall: '10px' },
    Split: { resizableTriggerColor: 'var(--border)' },
    Tree: { nodeHeight: '26px' },
  };
}

export const LIGHT_OVERRIDES = theme('#2a6fb0', '#3c82c4', '#205a91');
export const DARK_OVERRIDES = theme('#6fb0ec', '#8ac1f3', '#5a9bd8');
