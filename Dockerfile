FROM python:3.11-slim AS build
WORKDIR /src
COPY . .
RUN python -m venv /opt/cargobot \
    && /opt/cargobot/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.11-slim
RUN useradd --system --uid 10001 --home-dir /data cargobot \
    && install -d -o cargobot -m 700 /data
COPY --from=build /opt/cargobot /opt/cargobot
ENV PATH=/opt/cargobot/bin:$PATH CARGOBOT_DATA_DIR=/data
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s CMD ["python", "-c", \
    "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000, timeout=4); c.request('GET', '/readyz'); raise SystemExit(c.getresponse().status != 200)"]
ENTRYPOINT ["cargobot"]
CMD ["serve", "--host", "0.0.0.0"]
