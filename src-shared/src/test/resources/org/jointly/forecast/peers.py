"""statsforecast's side of ForecastPeersBenchmark: python peers.py QUESTION.json ANSWER.json

For each series it gives the mean and variance of the coming totals. Only fitting and predicting are timed.
"""

import json
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
import statsforecast
from statsforecast.models import ADIDA, AutoETS

YEAR = 52

Moments = list[tuple[float, float]]
Method = Callable[[np.ndarray, list[int]], tuple[Moments, float]]


def filled(series: list[float | str]) -> np.ndarray:
    """The peers take no unknown weeks, so those are interpolated."""
    sales = np.array(series, dtype=float)
    known = np.flatnonzero(~np.isnan(sales))
    return np.interp(np.arange(len(sales)), known, sales[known])


def ets(season: int) -> Method:
    """Its own error variance and smoothing rates give a total's variance: each error also moves the later weeks."""

    def forecast(sales: np.ndarray, totals: list[int]) -> tuple[Moments, float]:
        start = time.process_time()
        model = AutoETS(season_length=season if len(sales) > 2 * season else 1).fit(sales)
        means = np.maximum(model.predict(max(totals))["mean"], 0)
        seconds = time.process_time() - start
        fit = model.model_
        alpha, beta, _, phi = np.nan_to_num(fit["par"][:4])
        weekly = fit["sigma2"] * (means**2 if fit["components"][0] == "M" else np.ones_like(means))
        carried = alpha + beta * np.cumsum((phi or 1) ** np.arange(1, len(means)))
        reach = np.cumsum(np.concatenate([[1], carried]))
        return [(means[:n].sum(), weekly[:n] @ reach[:n][::-1] ** 2) for n in totals], seconds

    return forecast


def adida(sales: np.ndarray, totals: list[int]) -> tuple[Moments, float]:
    """It has no spread of its own, and gets that of the last year's totals around its forecast."""
    start = time.process_time()
    mean = max(float(ADIDA().forecast(sales, 1)["mean"][0]), 0)
    seconds = time.process_time() - start
    past = [np.convolve(sales[-YEAR:], np.ones(n), "valid") for n in totals]
    return [(n * mean, np.mean((sums - n * mean) ** 2)) for n, sums in zip(totals, past)], seconds


def main() -> None:
    warnings.simplefilter("ignore")
    question = json.loads(Path(sys.argv[1]).read_text())
    series = [filled(one) for one in question["series"]]
    methods = []
    for name, method in [("AutoETS", ets(YEAR)), ("AutoETS, no season", ets(1)), ("ADIDA", adida)]:
        method(series[0], question["totals"])  # Compiles it before it is timed.
        results = [method(sales, question["totals"]) for sales in series]
        totals = [[[float(x) for x in pair] for pair in moments] for moments, _ in results]
        methods.append({"name": name, "totals": totals, "seconds": sum(seconds for _, seconds in results)})
    Path(sys.argv[2]).write_text(json.dumps({"version": statsforecast.__version__, "methods": methods}))


if __name__ == "__main__":
    main()
