FROM python:3.12-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY app app
COPY client client
COPY migrations migrations
# The drivers of warehouses, such as "snowflake,duckdb".
ARG EXTRAS=""
RUN python -m venv /opt/pgae && \
    /opt/pgae/bin/pip install --no-cache-dir -c constraints.txt ".${EXTRAS:+[$EXTRAS]}"

FROM python:3.12-slim
RUN useradd --create-home --uid 10001 pgae
COPY --from=build /opt/pgae /opt/pgae
ENV PATH=/opt/pgae/bin:$PATH
USER 10001
WORKDIR /home/pgae
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s \
    CMD ["python", "-c", "import httpx; httpx.get('http://127.0.0.1:8000/readyz', trust_env=False).raise_for_status()"]
CMD ["pgae", "serve", "--host", "0.0.0.0"]
