"""The least that Streamlit can do with a slider and a Plotly chart: the floor for our times."""

import streamlit as st

degree = st.sidebar.slider("Degree", 3, 30)
st.title("Bare")
st.plotly_chart({"data": [{"type": "scatter", "x": [0, 1], "y": [0, degree]}]}, key="chart")
