/** "+3", "-1,200" or "0". */
export const formatChange = new Intl.NumberFormat('en', { signDisplay: 'exceptZero' }).format
