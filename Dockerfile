FROM node:22-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN npm pack

FROM node:22-bookworm-slim
RUN --mount=from=build,source=/src,target=/src \
    npm install --global --ignore-scripts /src/sfluv-*.tgz && npm cache clean --force \
    && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
ENV SFLUV_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
CMD ["sfluv", "serve"]
